package io.ulsync.oracle.usts;

import io.ulsync.oracle.InvalidPlanException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The cell's OVSF code allocator (9.1). Further scrambling codes follow the cell's own in number.
 */
public final class CodeAllocator {
  private static final int LEAVES = 256;

  private final int scrambling;
  private final List<List<UstsCodes>> trees = new ArrayList<>();
  private final List<BitSet> taken = new ArrayList<>();

  public CodeAllocator(int scrambling) {
    UstsCodes.checkScrambling(scrambling);
    this.scrambling = scrambling;
  }

  /**
   * Gives a new UE its codes, under a further scrambling code only if no open tree has room for
   * them.
   */
  public UstsCodes allocate(int sf) {
    UstsCodes codes = firstFree(sf);
    claim(codes);
    return codes;
  }

  /** Records codes that were chosen elsewhere, or refuses them with the cause. */
  public void claim(UstsCodes codes) {
    int tree = codes.scrambling() - scrambling;
    if (tree < 0 || tree >= Math.max(1, trees.size())) {
      int due = firstFree(codes.dpdch().sf()).scrambling();
      if (codes.scrambling() != due) {
        throw new InvalidPlanException(
            "Scrambling code "
                + codes.scrambling()
                + " is not open: the cell opens a further one only when the tree is full (USTS"
                + " 9.1). Use "
                + due
                + ".");
      }
    }
    if (tree == trees.size()) {
      trees.add(new ArrayList<>());
      taken.add(new BitSet(LEAVES));
    }
    List<OvsfCode> pair = List.of(codes.dpcch(), codes.dpdch());
    for (UstsCodes other : trees.get(tree)) {
      for (OvsfCode code : pair) {
        if (other.blocks(code)) {
          throw new InvalidPlanException(
              "The %s is not orthogonal to another UE's codes (DPCCH %s, DPDCH %s). Choose a free branch of the tree."
                  .formatted(code, other.dpcch(), other.dpdch()));
        }
      }
    }
    trees.get(tree).add(codes);
    mark(codes, true);
  }

  /** Frees a UE's codes. Their scrambling code stays open. */
  void release(UstsCodes codes) {
    int tree = codes.scrambling() - scrambling;
    if (tree >= 0 && tree < trees.size() && trees.get(tree).remove(codes)) {
      mark(codes, false);
    }
  }

  private void mark(UstsCodes codes, boolean used) {
    for (OvsfCode code : List.of(codes.dpcch(), codes.dpdch())) {
      taken
          .get(codes.scrambling() - scrambling)
          .set(firstLeaf(code), firstLeaf(code) + LEAVES / code.sf(), used);
    }
  }

  private UstsCodes firstFree(int sf) {
    return IntStream.rangeClosed(0, trees.size())
        .boxed()
        .flatMap(tree -> Stream.of(0, 1).flatMap(half -> free(tree, half, sf).stream()))
        .findFirst()
        .orElseThrow();
  }

  /**
   * DPDCHs fill a half from its end and DPCCHs from its start, so that the small codes break up no
   * large ones.
   */
  private Optional<UstsCodes> free(int tree, int half, int sf) {
    BitSet used = tree < taken.size() ? (BitSet) taken.get(tree).clone() : new BitSet(LEAVES);
    int perHalf = new OvsfCode(sf, 0).sf() / 2;
    for (int index = (half + 1) * perHalf - 1; index >= half * perHalf; index--) {
      OvsfCode dpdch = new OvsfCode(sf, index);
      int first = firstLeaf(dpdch);
      if (used.get(first, first + LEAVES / sf).isEmpty()) {
        used.set(first, first + LEAVES / sf);
        int dpcch = used.nextClearBit(half * LEAVES / 2);
        return dpcch < (half + 1) * LEAVES / 2
            ? Optional.of(new UstsCodes(scrambling + tree, new OvsfCode(LEAVES, dpcch), dpdch))
            : Optional.empty();
      }
    }
    return Optional.empty();
  }

  private static int firstLeaf(OvsfCode code) {
    return code.index() * (LEAVES / code.sf());
  }
}
