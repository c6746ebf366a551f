package io.ulsync.radio.tdscdma.reception;

import io.ulsync.oracle.ss.Modulation;
import io.ulsync.radio.dsp.Iq;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/**
 * Finds the channels of one downlink slot blindly, from the moments of its despread user data. The
 * second moment shows which codes are active, the kurtosis tells SF 1 from SF 16, and the fourth
 * power tells QPSK from 8PSK. It misses a code that is 10 dB under the strongest, and it assumes
 * one modulation for the whole slot.
 */
public final class ActiveCodeDetector {
  private static final int CODES = 16;

  /** An active code has this share of the strongest one's power. Tuned: ReceiverTest. */
  private static final double MIN_POWER_SHARE = 0.1;

  private final boolean reversed;
  private final Moments chips = new Moments();
  private final List<Moments> codes = Stream.generate(Moments::new).limit(CODES).toList();

  /** The spreading factor, the modulation and the codes that were found. */
  public record Channels(int sf, Modulation modulation, List<Integer> codes) {}

  private static final class Moments {
    long count;
    double power;
    double noise;
    double squares;
    double fourth;

    void add(SoftSymbol symbol) {
      Complex square = symbol.value().multiply(symbol.value());
      count++;
      power += Iq.power(symbol.value());
      noise += symbol.noisePower();
      squares += Iq.power(square);
      fourth += square.multiply(square).getReal();
    }

    /** 1 for symbols of constant power, and near 2 for a sum of many, which is Gaussian. */
    double kurtosis() {
      return squares * count / (power * power);
    }

    double signal() {
      return (power - noise) / count;
    }
  }

  /** {@code reversed} is {@link ReceptionSummary.Cell#rotationReversed()}. */
  public ActiveCodeDetector(boolean reversed) {
    this.reversed = reversed;
  }

  public void add(DownlinkChips burst) {
    for (int i = 0; i < DownlinkChips.DATA; i++) {
      chips.add(burst.data(1, 1, i, reversed));
      codes.get(i % CODES).add(burst.data(CODES, 1 + i % CODES, i / CODES, reversed));
    }
  }

  public Optional<Channels> channels() {
    double most = codes.stream().mapToDouble(Moments::signal).max().orElseThrow();
    if (!(most > 0)) {
      return Optional.empty();
    }
    List<Integer> used =
        IntStream.rangeClosed(1, CODES)
            .filter(code -> codes.get(code - 1).signal() > MIN_POWER_SHARE * most)
            .boxed()
            .toList();
    List<Moments> spread = used.stream().map(code -> codes.get(code - 1)).toList();
    boolean unspread =
        used.size() > CODES / 2
            && chips.kurtosis()
                < spread.stream().mapToDouble(Moments::kurtosis).average().orElseThrow();
    List<Moments> symbols = unspread ? List.of(chips) : spread;
    // The fourth power of a QPSK symbol is 1, and that of an 8PSK symbol is j or −j.
    double real =
        symbols.stream()
            .mapToDouble(each -> each.fourth / each.count / (each.signal() * each.signal()))
            .average()
            .orElseThrow();
    Modulation modulation = real > 0.5 ? Modulation.QPSK : Modulation.PSK8;
    return Optional.of(
        new Channels(unspread ? 1 : CODES, modulation, unspread ? List.of(1) : used));
  }
}
