package curb.tools.data;

import curb.protocol.Ascii;
import curb.protocol.CurbException;
import curb.venue.TextFile;
import de.siegmar.fastcsv.reader.CloseableIterator;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;

/** The rows of a table as people save it: with commas, semicolons, tabs or bars, quoted or not, and with blank rows. */
final class Rows implements AutoCloseable {
    private static final String SEPARATORS = ",;\t|";
    private static final int SAMPLE_LINES = 20;

    private final TextFile file;
    private final CloseableIterator<CsvRecord> records;
    private final boolean decimalCommas;
    private List<String> fields = List.of();
    private long line;

    Rows(Path path) {
        char separator = separator(path);
        decimalCommas = separator == ';';
        file = new TextFile(path);
        records = CsvReader.builder()
                .fieldSeparator(separator)
                .ofCsvRecord(file.reader())
                .iterator();
    }

    /** Moves to the next row that holds anything. */
    boolean next() {
        try {
            while (records.hasNext()) {
                CsvRecord record = records.next();
                line = record.getStartingLineNumber();
                fields = record.getFields();
                if (width() > 0) {
                    return true;
                }
            }
            return false;
        } catch (UncheckedIOException | CsvParseException e) {
            Throwable cause = e.getCause() == null ? e : e.getCause();
            throw cause instanceof CurbException known
                    ? known
                    : file.errorAt(line + 1, "cannot be read: " + cause.getMessage());
        }
    }

    /** Not counting empty fields at the end. */
    int width() {
        int width = fields.size();
        while (width > 0 && text(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    /** Empty past the end of the row. */
    String text(int column) {
        return column < fields.size()
                ? fields.get(column).replace('\u00A0', ' ').strip()
                : "";
    }

    BigDecimal number(int column, String what) {
        String text = text(column);
        try {
            BigDecimal number = new BigDecimal(decimalCommas ? text.replace(',', '.') : text);
            if (Math.abs(number.scale()) < 30) {
                return number;
            }
        } catch (NumberFormatException e) {
            throw error(what + " is " + (text.isEmpty() ? "missing" : Ascii.quote(text) + ", which is not a number"));
        }
        throw error(what + " " + Ascii.quote(text) + " is out of range");
    }

    /** The field times {@code factor}, which must come to a whole number no further from zero than {@code largest}. */
    long whole(int column, String what, long factor, long largest) {
        BigDecimal value = number(column, what).multiply(BigDecimal.valueOf(factor));
        if (value.stripTrailingZeros().scale() > 0) {
            throw error(what + " " + Ascii.quote(text(column))
                    + (factor == 1 ? " is not a whole number" : " has too many decimals"));
        }
        if (value.abs().compareTo(BigDecimal.valueOf(largest)) > 0) {
            throw error(what + " " + Ascii.quote(text(column)) + " is too large");
        }
        return value.longValueExact();
    }

    long line() {
        return line;
    }

    /** How much of the file has been read, from 0 to 1. */
    double progress() {
        return file.progress();
    }

    CurbException error(String cause) {
        return file.errorAt(line, cause);
    }

    @Override
    public void close() {
        file.close();
    }

    /** The commonest outside quotes in the first lines. A comma loses a tie, since it may be a decimal comma. */
    private static char separator(Path path) {
        int[] counts = new int[SEPARATORS.length()];
        try (TextFile sample = new TextFile(path)) {
            for (String text = sample.nextLine();
                    text != null && sample.line() <= SAMPLE_LINES;
                    text = sample.nextLine()) {
                text.replaceAll("\"[^\"]*\"", "")
                        .chars()
                        .map(SEPARATORS::indexOf)
                        .filter(i -> i >= 0)
                        .forEach(i -> counts[i]++);
            }
        }
        int commonest = 0;
        for (int i = 1; i < counts.length; i++) {
            commonest = counts[i] > 0 && counts[i] >= counts[commonest] ? i : commonest;
        }
        return SEPARATORS.charAt(commonest);
    }
}
