package dev.dragwatch.trend.curve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class CubicTest {
    @Test
    void theCubicHasEveryTermOnce() {
        double[] terms = new double[Cubic.TERMS];
        Cubic.add(2, 3, 5, 7, 1, terms);
        // With primes for conditions, each product of up to three of them is a different number.
        Set<Double> products = new HashSet<>();
        List<Double> factors = List.of(1.0, 2.0, 3.0, 5.0, 7.0);
        factors.forEach(a -> factors.forEach(b -> factors.forEach(c -> products.add(a * b * c))));
        products.remove(1.0);
        assertThat(Arrays.stream(terms).boxed()).containsExactlyInAnyOrderElementsOf(products);
    }
}
