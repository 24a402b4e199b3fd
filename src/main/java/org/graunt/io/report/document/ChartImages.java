package org.graunt.io.report.document;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGIDGenerator;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.title.TextTitle;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** A chart as a picture of one size, whatever its pane's, and with its title even where the pane hides that. */
public final class ChartImages {
    /** In points, which makes it 17.6 by 9.9 cm. */
    static final int WIDTH = 500;

    static final int HEIGHT = 280;

    /** The charts' text is sized for a screen, so they are laid out this much larger and then reduced. */
    private static final double REDUCTION = 1.2;

    /** 288 dots an inch. */
    private static final int PRINT_SCALE = 4;

    private ChartImages() {}

    public static BufferedImage image(JFreeChart chart, int scale) {
        BufferedImage image = new BufferedImage(WIDTH * scale, HEIGHT * scale, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.scale(scale, scale);
        draw(chart, graphics);
        graphics.dispose();
        return image;
    }

    public static byte[] png(JFreeChart chart) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            ImageIO.write(image(chart, PRINT_SCALE), "png", bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public static byte[] pdf(JFreeChart chart) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (PdfPages pages = new PdfPages(chart.getTitle().getText(), new PDRectangle(WIDTH, HEIGHT))) {
            pages.newPage();
            pages.chart(chart, 0, 0);
            pages.save(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** An {@code svg} element, whose labels are text. */
    public static String svg(JFreeChart chart) {
        return svg(chart, "");
    }

    /** The prefix keeps the identifiers of several charts in one page apart. */
    static String svg(JFreeChart chart, String prefix) {
        try {
            SVGGeneratorContext context = SVGGeneratorContext.createDefault(DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument());
            context.setComment(null);
            context.setPrecision(3);
            context.setIDGenerator(new SVGIDGenerator() {
                @Override
                public String generateID(String kind) {
                    return prefix + super.generateID(kind);
                }
            });
            SVGGraphics2D graphics = new SVGGraphics2D(context, false);
            graphics.setSVGCanvasSize(new Dimension(WIDTH, HEIGHT));
            draw(chart, graphics);
            Element root = graphics.getRoot();
            root.setAttributeNS(null, "viewBox", "0 0 " + WIDTH + " " + HEIGHT);
            root.setAttributeNS(null, "width", WIDTH + "pt");
            root.setAttributeNS(null, "height", HEIGHT + "pt");
            root.setAttributeNS(null, "role", "img");
            root.setAttributeNS(null, "aria-label", printable(chart.getTitle().getText()));
            clean(root);
            Transformer writer = TransformerFactory.newDefaultInstance().newTransformer();
            writer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
            StringWriter text = new StringWriter();
            writer.transform(new DOMSource(root), new StreamResult(text));
            return text.toString();
        } catch (ParserConfigurationException | TransformerException e) {
            throw new IllegalStateException("Java's own XML writer failed", e);
        }
    }

    private static void clean(Node node) {
        if (node.getNodeType() == Node.TEXT_NODE) {
            node.setNodeValue(printable(node.getNodeValue()));
        }
        for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
            clean(child);
        }
    }

    /** The text with a space for each character that neither XML nor a font has. */
    static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ");
    }

    static void draw(JFreeChart chart, Graphics2D graphics) {
        TextTitle title = chart.getTitle();
        boolean shown = title.isVisible();
        chart.setNotify(false);
        try {
            title.setVisible(true);
            graphics.scale(1 / REDUCTION, 1 / REDUCTION);
            chart.draw(graphics, new Rectangle2D.Double(0, 0, WIDTH * REDUCTION, HEIGHT * REDUCTION));
        } finally {
            title.setVisible(shown);
            chart.setNotify(true);
        }
    }
}
