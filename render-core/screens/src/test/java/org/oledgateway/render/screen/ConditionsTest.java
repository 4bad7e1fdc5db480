package org.oledgateway.render.screen;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.oledgateway.render.screen.Sheets.parse;
import static org.oledgateway.render.screen.Sheets.spec;
import static org.oledgateway.render.screen.Sheets.values;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oledgateway.render.values.expression.ConditionParser;
import org.oledgateway.render.values.expression.Cursor;
import org.oledgateway.render.values.expression.Truth;

class ConditionsTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            leak => leak=on => TRUE
            leak => leak=None => FALSE
            leak => leak=0 W => FALSE
            leak => leak=UNAVAILABLE => UNKNOWN
            leak => leak=NaN => UNKNOWN
            leak != off => leak=undef => UNKNOWN
            leak = unavailable => leak=Unavailable => TRUE
            leak != unavailable => leak=on => TRUE
            missing(t) => t=null => TRUE
            missing(t) => t=0 => FALSE
            missing(t) or t > 80 => x=1 => TRUE
            t > 80 => t=85.3 °C => TRUE
            t>=-5 => t=-5dBm => TRUE
            t = 2 => t=2.0 m3/h => TRUE
            t > 2 => t=3d 4h => UNKNOWN
            t > 2 => t=14:05 => UNKNOWN
            t < 2 => t=0xFF => UNKNOWN
            t < 2 => t=1,234.5 W => UNKNOWN
            net = 5G => net=5 GHz => FALSE
            id = 9007199254740993 => id=9007199254740992 => FALSE
            mode = "service" => mode=Service => TRUE
            mode = 'a or b > 1' => mode=a or b > 1 => TRUE
            mode = a or mode = b => mode=b => TRUE
            mode = a OR mode=b => mode=c => FALSE
            mode = heat and cool => mode=Heat and cool => TRUE
            mode = heat and cool or mode = off => mode=heat and cool => TRUE
            mode = "heat" and cool => mode=heat; cool=1 => TRUE
            mode = auto and not door => mode=auto; door=0 => TRUE
            mode = auto and missing(door) => mode=auto => TRUE
            mode = auto and (a or b) => mode=auto; a=0; b=1 => TRUE
            (mode = a (old) or mode = b) and t > 1 => mode=a (old); t=2 => TRUE
            mode = x and y > ! => mode=x and y > ! => TRUE
            pump and not (mode = off or fault) => pump=1; mode=off; fault=0 => FALSE
            m = 1 or leak => m=0; leak=on => TRUE
            m = 3 => m=3G => FALSE
            m = 3 => m=3% => TRUE
            al => al=[] => FALSE
            t => t=-nan => UNKNOWN
            missing(t) => t=nan °C => TRUE
            a > 1 and not b => a=2; b=off => TRUE
            a > 1 and not b => a=2 => UNKNOWN
            a > 1 and not b => a=1 => FALSE
            a or b and c => a=1; b=0; c=0 => TRUE
            (a or b) and c => a=1; b=0; c=0 => FALSE
            not a = 1 => a=2 => TRUE
            not(not) => not=0 => TRUE
            not = 3 and and => not=3; and=1 => TRUE
            flow - back > limit => flow=70; back=40; limit=25 => TRUE
            ((a + b) * 2 >= 0.6) => a=0.1; b=0.2 => TRUE
            a + b = c => a=0.1; b=0.2; c=0.3 => TRUE
            80 < t => t=81 => TRUE
            5 > 3 => 5=1 => FALSE
            count(alarms) => x=1 => UNKNOWN
            count(alarms) => alarms=[] => FALSE
            ups != online => ups=unknown => TRUE
            ups != offline => ups=unknown => UNKNOWN
            t != 5 => t=unavailable => UNKNOWN
            not plug.LWT => plug.LWT=Offline => TRUE
            link => link=lost => FALSE
            pv > load => pv=1.5 kW; load=900 W => UNKNOWN
            pv > load => pv=1.5 kW; load=0.9 kW => TRUE
            count(alarms) = 1 => alarms.0.text=a; alarms.0.code=b => TRUE
            time >= 22:00 or time < 6:00 => time=05:59 => TRUE
            22:00 <= time => time=21:59:59 => FALSE
            time >= start => time=14:05; start=07:30 => TRUE
            """)
    void isTrueFalseOrNeither(String condition, String values, Truth expected) {
        assertEquals(expected, ConditionParser.parse(new Cursor(condition)).test(values(values)));
        assertEquals(expected == Truth.TRUE, spec("when=" + condition).isWanted(values(values)));
        assertEquals(
                expected != Truth.TRUE, spec("row.1={if " + condition + "} x").isEmpty(values(values)));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            t > 80 °C => '°C' does not belong here
            t > 1 && u > 2 => join with and or or
            t > 1 and => a condition is missing, as in cpu > 80 (column 10)
            (t > 1 => a ( is not closed (column 7)
            1 < t < 5 => '< 5' does not belong here
            {t} > 5 => a key has no braces of its own here
            t > {limit} => or when = cpu > 80 (column 5)
            !door => write not for !
            t =< 5 => expected a value after =
            not not not not not not not not not not not t => nested 10 deep
            """)
    void aMistakeIsNamedWithItsPlace(String condition, String cause) {
        String error = parse("when=" + condition).errors().get("when");
        assertTrue(error != null && error.contains(cause) && error.contains("(column "), error);
    }

    @Test
    void itsLengthIsLimited() {
        String error = parse("when=" + "t > 1 or ".repeat(120) + "t").errors().get("when");
        assertTrue(error.contains("up to 1024 characters"), error);
    }
}
