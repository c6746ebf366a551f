package io.ulsync.oracle.usts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ulsync.oracle.InvalidPlanException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodeAllocatorTest {
  /** The chips of a code, by the recursion of TS 25.213 4.3.1.1: (c, c) and (c, -c). */
  private static int[] chips(int sf, int index) {
    if (sf == 1) {
      return new int[] {1};
    }
    int[] parent = chips(sf / 2, index / 2);
    return IntStream.range(0, sf)
        .map(i -> parent[i % parent.length] * (i >= parent.length && index % 2 == 1 ? -1 : 1))
        .toArray();
  }

  /**
   * Whatever the data, two channels are apart if they are so over each symbol of the shorter code.
   */
  private static boolean orthogonal(int[] a, int[] b) {
    int symbol = Math.min(a.length, b.length);
    return IntStream.range(0, 256 / symbol)
        .allMatch(
            n ->
                IntStream.range(n * symbol, (n + 1) * symbol)
                        .map(i -> a[i % a.length] * b[i % b.length])
                        .sum()
                    == 0);
  }

  private static int[] chips(OvsfCode code) {
    return chips(code.sf(), code.index());
  }

  @Property(seed = "3", tries = 60)
  void allocatedCodesAreOrthogonalAndShareAHalf(
      @ForAll @Size(min = 1, max = 40) List<@IntRange(min = 2, max = 8) Integer> exponents) {
    CodeAllocator cell = new CodeAllocator(10);
    Map<Integer, List<int[]>> inUse = new HashMap<>();
    for (int exponent : exponents) {
      UstsCodes codes = cell.allocate(1 << exponent);
      assertThat(codes.dpdch().sf()).isEqualTo(1 << exponent);
      // The second chip tells the halves of the tree apart.
      assertThat(chips(codes.dpcch())[1]).isEqualTo(chips(codes.dpdch())[1]);
      for (int scrambling = 10; scrambling < codes.scrambling(); scrambling++) {
        assertThat(hasRoom(inUse.get(scrambling), 1 << exponent))
            .as("room under scrambling code %d", scrambling)
            .isFalse();
      }
      List<int[]> tree = inUse.computeIfAbsent(codes.scrambling(), key -> new ArrayList<>());
      for (OvsfCode code : List.of(codes.dpcch(), codes.dpdch())) {
        assertThat(tree).allMatch(other -> orthogonal(other, chips(code)));
        tree.add(chips(code));
      }
    }
  }

  private static boolean hasRoom(List<int[]> tree, int sf) {
    Function<Integer, List<int[]>> free =
        size ->
            IntStream.range(0, size)
                .mapToObj(index -> chips(size, index))
                .filter(code -> tree.stream().allMatch(other -> orthogonal(other, code)))
                .toList();
    return free.apply(sf).stream()
        .anyMatch(
            data ->
                free.apply(256).stream()
                    .anyMatch(control -> control[1] == data[1] && orthogonal(control, data)));
  }

  @Test
  void aTreeHolds128UesAtSf256() {
    CodeAllocator cell = new CodeAllocator(5);
    assertThat(IntStream.range(0, 129).mapToObj(i -> cell.allocate(256).scrambling()).toList())
        .startsWith(Collections.nCopies(128, 5).toArray(Integer[]::new))
        .endsWith(6);
  }

  @ParameterizedTest
  @CsvSource({
    "5,200,4,0,different halves",
    "5,130,4,2,its descendant",
    "5,70,256,1,another UE",
    "5,1,8,0,its descendant",
    "6,128,4,3,only when the tree is full",
    "5,128,3,2,not an uplink spreading factor",
    "5,128,4,4,from 0 to 3"
  })
  void anInvalidAllocationIsRefusedWithItsCause(
      int scrambling, int dpcch, int sf, int dpdch, String cause) {
    CodeAllocator cell = new CodeAllocator(5);
    cell.claim(new UstsCodes(5, new OvsfCode(256, 0), new OvsfCode(4, 1)));
    assertThatThrownBy(
            () ->
                cell.claim(
                    new UstsCodes(scrambling, new OvsfCode(256, dpcch), new OvsfCode(sf, dpdch))))
        .isInstanceOf(InvalidPlanException.class)
        .hasMessageContaining(cause);
  }
}
