package org.graunt.io.report.sheets;

import java.awt.Color;
import java.util.HashMap;
import java.util.Map;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.xssf.model.StylesTable;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xssf.usermodel.extensions.XSSFCellBorder;
import org.apache.poi.xssf.usermodel.extensions.XSSFCellBorder.BorderSide;
import org.apache.poi.xssf.usermodel.extensions.XSSFCellFill;
import org.graunt.io.report.Look;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTFont;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTXf;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STHorizontalAlignment;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STPatternType;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STVerticalAlignment;

/** The cell styles of a workbook. One that it already has is used again, so that saves do not pile them up. */
public final class CellStyles {
    static final String TEXT = "@";
    static final String GENERAL = "General";
    static final int POINTS = 11;

    /** Where a cell's content stands, and whether its cell has rules. */
    enum Placing {
        LEFT(HorizontalAlignment.LEFT, false, false),
        /** At the foot of a tall row, as a heading that stands close to what follows. */
        LOW(HorizontalAlignment.LEFT, false, false),
        WRAPPED(HorizontalAlignment.LEFT, true, false),
        RULED_LEFT(HorizontalAlignment.LEFT, true, true),
        RULED_RIGHT(HorizontalAlignment.RIGHT, true, true);

        private final HorizontalAlignment alignment;
        private final boolean wraps;
        private final boolean ruled;

        Placing(HorizontalAlignment alignment, boolean wraps, boolean ruled) {
            this.alignment = alignment;
            this.wraps = wraps;
            this.ruled = ruled;
        }

        /** Keeps text clear of a number to its left. */
        private int indent() {
            return this == RULED_LEFT ? 1 : 0;
        }

        private VerticalAlignment height() {
            return this == LOW ? VerticalAlignment.BOTTOM : VerticalAlignment.TOP;
        }
    }

    private record Key(Look look, String format, Placing placing, int points) {}

    private final XSSFWorkbook book;
    private final StylesTable styles;
    private final Map<Key, CellStyle> made = new HashMap<>();

    public CellStyles(XSSFWorkbook book) {
        this.book = book;
        styles = book.getStylesSource();
    }

    public CellStyle label() {
        return of(Look.PLAIN, TEXT, Placing.LEFT, POINTS);
    }

    public CellStyle heading() {
        return of(Look.HEADING, TEXT, Placing.LEFT, POINTS);
    }

    public CellStyle paragraph() {
        return of(Look.PLAIN, TEXT, Placing.WRAPPED, POINTS);
    }

    /** For a number among paragraphs. */
    public CellStyle quantity() {
        return of(Look.PLAIN, GENERAL, Placing.LEFT, POINTS);
    }

    CellStyle of(Look look, String format, Placing placing, int points) {
        return made.computeIfAbsent(new Key(look, format, placing, points), this::make);
    }

    private CellStyle make(Key key) {
        CTXf wanted = CTXf.Factory.newInstance();
        wanted.setXfId(0);
        wanted.setNumFmtId(book.createDataFormat().getFormat(key.format()));
        wanted.setFontId(styles.putFont(font(key), false));
        wanted.setFillId(key.look().fill() == Look.WHITE ? 0 : styles.putFill(fill(key.look())));
        wanted.setBorderId(key.placing().ruled ? styles.putBorder(rules()) : 0);
        wanted.addNewAlignment()
                .setHorizontal(STHorizontalAlignment.Enum.forInt(
                        key.placing().alignment.ordinal() + 1));
        wanted.getAlignment()
                .setVertical(
                        STVerticalAlignment.Enum.forInt(key.placing().height().ordinal() + 1));
        wanted.getAlignment().setWrapText(key.placing().wraps);
        wanted.getAlignment().setIndent(key.placing().indent());
        wanted.setApplyNumberFormat(true);
        wanted.setApplyFont(true);
        wanted.setApplyFill(true);
        wanted.setApplyBorder(true);
        wanted.setApplyAlignment(true);
        for (int index = 0; index < styles.getNumCellStyles(); index++) {
            if (isSame(styles.getStyleAt(index), wanted, key.placing())) {
                return styles.getStyleAt(index);
            }
        }
        return styles.getStyleAt(styles.putCellXf(wanted) - 1);
    }

    private static boolean isSame(XSSFCellStyle style, CTXf wanted, Placing placing) {
        CTXf had = style.getCoreXf();
        return had.getNumFmtId() == wanted.getNumFmtId()
                && had.getFontId() == wanted.getFontId()
                && had.getFillId() == wanted.getFillId()
                && had.getBorderId() == wanted.getBorderId()
                && style.getAlignment() == placing.alignment
                && style.getVerticalAlignment() == placing.height()
                && style.getWrapText() == placing.wraps
                && style.getRotation() == 0
                && style.getIndention() == placing.indent();
    }

    private static XSSFFont font(Key key) {
        XSSFFont font = new XSSFFont(CTFont.Factory.newInstance(), 0, null);
        font.setFontName(XSSFFont.DEFAULT_FONT_NAME);
        font.setFontHeightInPoints((short) key.points());
        font.setColor(colour(key.look().ink()));
        font.setBold(key.look().face().isBold());
        font.setItalic(key.look().face() == Look.Face.ITALIC);
        if (key.look().face() == Look.Face.BOLD_UNDERLINED) {
            font.setUnderline(Font.U_SINGLE);
        }
        return font;
    }

    private static XSSFCellFill fill(Look look) {
        XSSFCellFill fill = new XSSFCellFill();
        FillPatternType pattern = look.hatched() ? FillPatternType.THIN_FORWARD_DIAG : FillPatternType.SOLID_FOREGROUND;
        fill.setPatternType(STPatternType.Enum.forInt(pattern.getCode() + 1));
        fill.setFillForegroundColor(colour(look.hatched() ? Look.RULE : look.fill()));
        fill.setFillBackgroundColor(colour(look.fill()));
        return fill;
    }

    private static XSSFCellBorder rules() {
        XSSFCellBorder border = new XSSFCellBorder();
        for (BorderSide side :
                new BorderSide[] {BorderSide.LEFT, BorderSide.RIGHT, BorderSide.TOP, BorderSide.BOTTOM}) {
            border.setBorderStyle(side, BorderStyle.THIN);
            border.setBorderColor(side, colour(Look.RULE));
        }
        return border;
    }

    private static XSSFColor colour(int rgb) {
        Color colour = new Color(rgb);
        return new XSSFColor(
                new byte[] {-1, (byte) colour.getRed(), (byte) colour.getGreen(), (byte) colour.getBlue()}, null);
    }
}
