package nullcone.grid;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TeamworkTest {
    private final Teamwork teamwork = new Teamwork();

    /** The time of that many steps, over what the better way would have taken. */
    private double excess(int steps, double together, double alone) {
        double seconds = 0;
        for (int n = 0; n < steps; n++) {
            double step = teamwork.isTogether() ? together : alone;
            teamwork.note(step, 1);
            seconds += step;
        }
        return seconds / (steps * Math.min(together, alone));
    }

    @ParameterizedTest
    @CsvSource({"0.01, 0.018", "0.018, 0.01", "0.01, 0.3", "2, 30", "0.3, 0.01", "0.01, 0.0101"})
    void itTakesTheFasterWayAndSpendsLittleOnTrying(double together, double alone) {
        assertThat(excess(100_000, together, alone)).isLessThan(1.025);
    }

    @Test
    void aLargeTeamLosesLittleEvenInAShortRun() {
        assertThat(excess(500, 0.1, 1.6)).isLessThan(1.04);
    }

    @Test
    void aHiccupIsSoonForgotten() {
        excess(1000, 0.1, 0.18);
        excess(3, 0.5, 0.18);
        assertThat(excess(100, 0.1, 0.18)).isLessThan(1.15);
    }

    @Test
    void itFollowsALoadThatComesAndGoes() {
        excess(1000, 0.01, 0.018);
        assertThat(excess(1000, 0.04, 0.018)).isLessThan(1.05);
        assertThat(excess(2000, 0.01, 0.018)).isLessThan(1.1);
    }
}
