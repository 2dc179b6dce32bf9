package nullcone.grid;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CompilerWatchTest {
    private long clock = 5000;
    private long compiled = 700;

    @Test
    void itIsBusyUntilAWholeWindowIsQuietAndAgainWhenTheWorkComesBack() {
        CompilerWatch watch = new CompilerWatch(() -> clock, () -> compiled);
        assertThat(after(watch, 100, 0)).isTrue();
        assertThat(after(watch, 100, 150)).isTrue();
        assertThat(after(watch, 200, 20)).isFalse();
        assertThat(after(watch, 100, 100)).isFalse();
        assertThat(after(watch, 100, 100)).isTrue();
    }

    private boolean after(CompilerWatch watch, long millis, long ofCompiler) {
        clock += millis;
        compiled += ofCompiler;
        return watch.isBusy();
    }
}
