package org.oledgateway.support.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RotationTest {
    private static String draw(Rotation rotation, IntBinaryOperator letterAt) {
        return IntStream.range(0, rotation.height())
                .mapToObj(y -> IntStream.range(0, rotation.width())
                        .mapToObj(x -> Character.toString(letterAt.applyAsInt(x, y)))
                        .collect(Collectors.joining()))
                .collect(Collectors.joining("/"));
    }

    @Test
    void turnsClockwiseAndBack() {
        Map.of(
                        new Rotation(0, 3, 2), "abc/def",
                        new Rotation(90, 2, 3), "da/eb/fc",
                        new Rotation(180, 3, 2), "fed/cba",
                        new Rotation(270, 2, 3), "cf/be/ad")
                .forEach((rotation, turned) -> {
                    IntBinaryOperator area = rotation.turn((x, y) -> 'a' + 3 * y + x);
                    assertEquals(turned, draw(rotation, area));
                    assertEquals(
                            "abc/def",
                            draw(rotation.inverse(), rotation.inverse().turn(area)));
                });
    }
}
