package org.graunt.io.report.document;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.Color;
import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.text.AttributedCharacterIterator;
import java.text.Bidi;
import java.text.CharacterIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;
import org.graunt.io.report.Look;
import org.graunt.io.report.Release;
import org.jfree.chart.JFreeChart;
import org.jspecify.annotations.Nullable;

/**
 * The pages of a PDF file, drawn on in points from the top left corner. Latin, Greek and Cyrillic are set in an embedded
 * font. Other scripts, and the labels of charts, are shaped by Java and drawn as outlines, with their text laid
 * invisibly over them so that it can be searched and copied.
 */
final class PdfPages implements AutoCloseable {
    private static final String FONT = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
    private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);
    private static final float SLANT = 0.2f;
    private static final float BOLD_STROKE = 0.035f;

    private record Label(String text, AffineTransform place, float size, float width) {}

    private final PDDocument document = new PDDocument();
    private final PDRectangle size;
    private final PDType0Font font;
    private final CmapLookup glyphs;
    private final List<BlankFont> blankFonts = new ArrayList<>();
    private @Nullable PDPageContentStream page;

    PdfPages(String title, PDRectangle size) throws IOException {
        this.size = size;
        try (InputStream in = Objects.requireNonNull(PDDocument.class.getResourceAsStream(FONT))) {
            TrueTypeFont file = new TTFParser().parse(new RandomAccessReadBuffer(in));
            // Without ligatures each letter keeps its own glyph, which searching needs.
            file.setEnableGsub(false);
            glyphs = file.getUnicodeCmapLookup();
            font = PDType0Font.load(document, file, true);
        }
        document.getDocumentInformation().setTitle(title);
        document.getDocumentInformation().setCreator(Release.name());
    }

    void newPage() throws IOException {
        endPage();
        PDPage added = new PDPage(size);
        document.addPage(added);
        page = new PDPageContentStream(document, added);
    }

    int count() {
        return document.getNumberOfPages();
    }

    float width(String text, float points) throws IOException {
        String line = ChartImages.printable(text);
        return isInFont(line)
                ? font.getStringWidth(line) * points / 1000
                : shaped(line, points).getAdvance();
    }

    void text(String text, float x, float baseline, float points, Look look) throws IOException {
        String line = ChartImages.printable(text);
        if (line.isBlank()) {
            return;
        }
        PDPageContentStream out = page();
        float slant = look.face() == Look.Face.ITALIC ? SLANT : 0;
        Matrix place = new Matrix(1, 0, slant, 1, x, size.getHeight() - baseline);
        out.saveGraphicsState();
        out.setNonStrokingColor(new Color(look.ink()));
        out.setStrokingColor(new Color(look.ink()));
        out.setLineWidth(BOLD_STROKE * points);
        if (isInFont(line)) {
            show(line, place, points, look.face().isBold() ? RenderingMode.FILL_STROKE : RenderingMode.FILL);
        } else {
            AffineTransform upright = place.createAffineTransform();
            upright.scale(1, -1);
            outline(
                    shaped(line, points).getOutline(upright).getPathIterator(null, 0.01),
                    look.face().isBold());
            hide(new Label(line, place.createAffineTransform(), points, width(line, points)));
        }
        out.restoreGraphicsState();
        if (look.face() == Look.Face.BOLD_UNDERLINED) {
            line(x, baseline + 1, x + width(line, points), baseline + 1, look.ink());
        }
    }

    void box(float x, float top, float width, float height, int colour) throws IOException {
        page().setNonStrokingColor(new Color(colour));
        page().addRect(x, size.getHeight() - top - height, width, height);
        page().fill();
    }

    void line(float x1, float y1, float x2, float y2, int colour) throws IOException {
        page().setStrokingColor(new Color(colour));
        page().setLineWidth(0.4f);
        page().moveTo(x1, size.getHeight() - y1);
        page().lineTo(x2, size.getHeight() - y2);
        page().stroke();
    }

    void chart(JFreeChart chart, float x, float top) throws IOException {
        List<Label> labels = new ArrayList<>();
        PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, ChartImages.WIDTH, ChartImages.HEIGHT) {
            @Override
            public void drawString(AttributedCharacterIterator characters, float left, float baseline) {
                StringBuilder text = new StringBuilder();
                for (char c = characters.first(); c != CharacterIterator.DONE; c = characters.next()) {
                    text.append(c);
                }
                characters.first();
                AffineTransform place = new AffineTransform(1, 0, 0, -1, x, size.getHeight() - top);
                place.concatenate(getTransform());
                place.concatenate(new AffineTransform(1, 0, 0, -1, left, baseline));
                String line = ChartImages.printable(text.toString());
                float width = (float) getFont().getStringBounds(line, EXACT).getWidth();
                labels.add(new Label(line, place, getFont().getSize2D(), width));
                super.drawString(characters, left, baseline);
            }
        };
        ChartImages.draw(chart, graphics);
        graphics.dispose();
        page().saveGraphicsState();
        page().transform(Matrix.getTranslateInstance(x, size.getHeight() - top - ChartImages.HEIGHT));
        page().drawForm(graphics.getXFormObject());
        page().restoreGraphicsState();
        for (Label label : labels) {
            hide(label);
        }
    }

    void save(OutputStream out) throws IOException {
        endPage();
        for (BlankFont blank : blankFonts) {
            blank.finish();
        }
        document.save(out);
    }

    @Override
    public void close() throws IOException {
        endPage();
        document.close();
    }

    private boolean isInFont(String line) {
        return line.codePoints().allMatch(c -> glyphs.getGlyphId(c) != 0)
                && !Bidi.requiresBidi(line.toCharArray(), 0, line.length());
    }

    private static TextLayout shaped(String line, float points) {
        return new TextLayout(line, new Font(Font.SANS_SERIF, Font.PLAIN, 1).deriveFont(points), EXACT);
    }

    private void show(String line, Matrix place, float points, RenderingMode mode) throws IOException {
        page().beginText();
        page().setFont(font, points);
        page().setRenderingMode(mode);
        page().setTextMatrix(place);
        page().showText(line);
        page().endText();
    }

    /** Lays a label's text invisibly over its outlines. */
    private void hide(Label label) throws IOException {
        if (label.text().isBlank() || label.width() <= 0) {
            return;
        }
        AffineTransform place = new AffineTransform(label.place());
        if (isInFont(label.text())) {
            place.scale(label.width() / Math.max(1, width(label.text(), label.size())), 1);
            show(label.text(), new Matrix(place), label.size(), RenderingMode.NEITHER);
            return;
        }
        Integer[] characters = asSeen(label.text());
        place.scale(label.width() / (characters.length * BlankFont.WIDTH * label.size()), 1);
        page().beginText();
        page().setTextMatrix(new Matrix(place));
        for (int character : characters) {
            page().setFont(blankFont(character), label.size());
            page().showText(Character.toString(character));
        }
        page().endText();
    }

    /** The characters from left to right, which is how a PDF holds even Arabic and Hebrew. */
    private static Integer[] asSeen(String text) {
        Bidi bidi = new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
        Integer[] characters = text.codePoints().boxed().toArray(Integer[]::new);
        byte[] levels = new byte[characters.length];
        for (int index = 0; index < levels.length; index++) {
            levels[index] = (byte) bidi.getLevelAt(text.offsetByCodePoints(0, index));
        }
        Bidi.reorderVisually(levels, 0, characters, 0, characters.length);
        return characters;
    }

    private BlankFont blankFont(int character) throws IOException {
        for (BlankFont blank : blankFonts) {
            if (blank.takes(character)) {
                return blank;
            }
        }
        blankFonts.add(new BlankFont(document));
        return blankFont(character);
    }

    private void outline(PathIterator path, boolean bold) throws IOException {
        if (path.isDone()) {
            return;
        }
        float[] point = new float[6];
        for (; !path.isDone(); path.next()) {
            switch (path.currentSegment(point)) {
                case PathIterator.SEG_MOVETO -> page().moveTo(point[0], point[1]);
                case PathIterator.SEG_LINETO -> page().lineTo(point[0], point[1]);
                default -> page().closePath();
            }
        }
        if (bold) {
            page().fillAndStroke();
        } else {
            page().fill();
        }
    }

    private PDPageContentStream page() {
        return Objects.requireNonNull(page);
    }

    private void endPage() throws IOException {
        if (page != null) {
            page.close();
            page = null;
        }
    }
}
