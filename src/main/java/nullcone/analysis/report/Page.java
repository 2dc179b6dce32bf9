package nullcone.analysis.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import nullcone.error.InputException;
import nullcone.io.TextFile;

/** An HTML page that needs no other file. All text passes through {@link #escape}. */
final class Page {
    private static final String STYLE = """
            body { font: 15px/1.45 system-ui, sans-serif; color: #1d2125; max-width: 1150px; margin: 2em auto; padding: 0 1em }
            h1 { font-size: 1.6em; overflow-wrap: anywhere } h2 { font-size: 1.2em; margin-top: 1.8em; border-bottom: 1px solid #ddd }
            .table { overflow-x: auto } table { border-collapse: collapse; font-variant-numeric: tabular-nums }
            th, td { padding: .2em 1.4em .2em 0; text-align: left; white-space: nowrap; border-bottom: 1px solid #eee }
            img { max-width: 100%; max-height: 640px; display: block; margin: 1em 0 }
            pre { background: #f5f6f7; padding: 1em; overflow-x: auto }
            .good, .bad { padding: .5em 1em; border-left: 4px solid } .good { border-color: #009e73; background: #eaf7f2 }
            .bad { border-color: #d55e00; background: #fcefe6 }
            """;

    private final String title;
    private final StringBuilder body = new StringBuilder();

    Page(String title) {
        this.title = title;
        element("h1", title);
    }

    void heading(String text) {
        element("h2", text);
    }

    void verdict(boolean isGood, String text) {
        body.append("<p class=\"")
                .append(isGood ? "good" : "bad")
                .append("\">")
                .append(escape(text))
                .append("</p>\n");
    }

    void items(List<String> sentences) {
        if (!sentences.isEmpty()) {
            body.append("<ul>");
            sentences.forEach(sentence -> element("li", sentence));
            body.append("</ul>\n");
        }
    }

    void listing(String text) {
        element("pre", text);
    }

    /** Names beside their values. */
    void pairs(Map<?, ?> values) {
        table(
                List.of(),
                values.entrySet().stream()
                        .<List<?>>map(entry -> List.of(entry.getKey(), entry.getValue()))
                        .toList());
    }

    void table(List<String> header, List<List<?>> rows) {
        body.append("<div class=\"table\"><table>\n");
        row("th", header);
        rows.forEach(cells -> row("td", cells));
        body.append("</table></div>\n");
    }

    void image(Path png) {
        try {
            body.append("<img alt=\"")
                    .append(escape(String.valueOf(png.getFileName())))
                    .append("\" src=\"data:image/png;base64,");
            body.append(Base64.getEncoder().encodeToString(Files.readAllBytes(png)))
                    .append("\">\n");
        } catch (IOException e) {
            throw new InputException(png + ": cannot read the figure: " + TextFile.reason(e), e);
        }
    }

    String html() {
        return "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n"
                + "<meta name=\"viewport\" content=\"width=device-width\">\n<title>" + escape(title)
                + "</title>\n<style>\n"
                + STYLE + "</style>\n" + body + "</html>\n";
    }

    private void row(String tag, List<?> cells) {
        if (!cells.isEmpty()) {
            body.append("<tr>");
            cells.forEach(cell -> element(tag, show(cell)));
            body.append("</tr>\n");
        }
    }

    private static String show(Object value) {
        if (!(value instanceof Double x)) {
            return String.valueOf(value);
        }
        return Double.isNaN(x)
                ? "–"
                : String.format(Locale.ROOT, x == Math.rint(x) && Math.abs(x) < 1e12 ? "%.0f" : "%.7g", x);
    }

    private void element(String tag, String text) {
        body.append('<')
                .append(tag)
                .append('>')
                .append(escape(text))
                .append("</")
                .append(tag)
                .append('>');
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
