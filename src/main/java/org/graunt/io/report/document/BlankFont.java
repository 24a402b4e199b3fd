package org.graunt.io.report.document;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType3Font;
import org.apache.pdfbox.util.Matrix;

/** A PDF font for up to 255 characters of any script. Its glyphs draw nothing, but tell a reader what they stand for. */
final class BlankFont extends PDType3Font {
    /** Of every glyph, as a share of the font's size. */
    static final float WIDTH = 0.5f;

    private static final int SIZE = 255;
    private static final int UNITS = 1000;

    private final PDDocument document;
    private final List<Integer> characters = new ArrayList<>();

    BlankFont(PDDocument document) throws IOException {
        super(dictionary(document));
        this.document = document;
    }

    private static COSDictionary dictionary(PDDocument document) throws IOException {
        int width = Math.round(WIDTH * UNITS);
        COSArray widths = new COSArray();
        COSArray names = new COSArray(List.of(COSInteger.ONE));
        COSDictionary glyphs = new COSDictionary();
        COSStream blank = stream(document, width + " 0 d0");
        for (int code = 1; code <= SIZE; code++) {
            widths.add(COSInteger.get(width));
            names.add(COSName.getPDFName("blank" + code));
            glyphs.setItem("blank" + code, blank);
        }
        COSDictionary encoding = new COSDictionary();
        encoding.setItem(COSName.DIFFERENCES, names);
        COSDictionary font = new COSDictionary();
        font.setItem(COSName.TYPE, COSName.FONT);
        font.setItem(COSName.SUBTYPE, COSName.TYPE3);
        font.setItem(COSName.FONT_BBOX, new PDRectangle(0, -UNITS / 5f, width, UNITS));
        font.setItem(
                COSName.FONT_MATRIX,
                Matrix.getScaleInstance(1f / UNITS, 1f / UNITS).toCOSArray());
        font.setItem(COSName.CHAR_PROCS, glyphs);
        font.setItem(COSName.ENCODING, encoding);
        font.setInt(COSName.FIRST_CHAR, 1);
        font.setInt(COSName.LAST_CHAR, SIZE);
        font.setItem(COSName.WIDTHS, widths);
        return font;
    }

    /** Whether it has this character, which it takes on if there is room. */
    boolean takes(int character) {
        return characters.contains(character) || (characters.size() < SIZE && characters.add(character));
    }

    @Override
    protected byte[] encode(int character) {
        return new byte[] {(byte) (characters.indexOf(character) + 1)};
    }

    /** Records what each glyph stands for, once all the text is set. */
    void finish() throws IOException {
        StringBuilder map = new StringBuilder("""
                /CIDInit /ProcSet findresource begin 12 dict begin begincmap
                /CMapName /Blank def /CMapType 2 def 1 begincodespacerange <00> <FF> endcodespacerange
                """);
        for (int index = 0; index < characters.size(); index++) {
            byte[] text = Character.toString(characters.get(index)).getBytes(StandardCharsets.UTF_16BE);
            map.append(String.format(
                    Locale.ROOT,
                    "1 beginbfchar <%02x> <%s> endbfchar\n",
                    index + 1,
                    HexFormat.of().formatHex(text)));
        }
        map.append("endcmap CMapName currentdict /CMap defineresource pop end end\n");
        getCOSObject().setItem(COSName.TO_UNICODE, stream(document, map.toString()));
    }

    private static COSStream stream(PDDocument document, String content) throws IOException {
        COSStream stream = document.getDocument().createCOSStream();
        try (OutputStream out = stream.createOutputStream(COSName.FLATE_DECODE)) {
            out.write(content.getBytes(StandardCharsets.US_ASCII));
        }
        return stream;
    }
}
