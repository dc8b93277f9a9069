package linework.drawing.export;

import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Reads exported images back, as a viewer would. */
public final class Decoding {
  public static final int BLACK = 0xFF000000;
  public static final int WHITE = 0xFFFFFFFF;

  /** Its delays are in hundredths of a second. */
  public record Animation(List<BufferedImage> frames, List<Integer> delays, boolean loops) {}

  private Decoding() {}

  public static BufferedImage image(byte[] bytes) throws IOException {
    return ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes)));
  }

  /** Each frame is the whole screen as it looks then. */
  public static Animation gif(byte[] bytes) throws IOException {
    ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
    reader.setInput(new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes)));
    var size = node(reader.getStreamMetadata(), "LogicalScreenDescriptor");
    var screen =
        new BufferedImage(
            number(size, "logicalScreenWidth"),
            number(size, "logicalScreenHeight"),
            BufferedImage.TYPE_INT_ARGB);
    List<BufferedImage> frames = new ArrayList<>();
    List<Integer> delays = new ArrayList<>();
    for (int i = 0; i < reader.getNumImages(true); i++) {
      var place = node(reader.getImageMetadata(i), "ImageDescriptor");
      var control = node(reader.getImageMetadata(i), "GraphicControlExtension");
      BufferedImage part = reader.read(i);
      int left = number(place, "imageLeftPosition");
      int top = number(place, "imageTopPosition");
      Graphics2D graphics = screen.createGraphics();
      graphics.drawImage(part, left, top, null);
      frames.add(new BufferedImage(screen.getColorModel(), screen.copyData(null), false, null));
      delays.add(number(control, "delayTime"));
      if (control.getAttribute("disposalMethod").equals("restoreToBackgroundColor")) {
        graphics.setComposite(AlphaComposite.Clear);
        graphics.fillRect(left, top, part.getWidth(), part.getHeight());
      }
    }
    var extension = node(reader.getImageMetadata(0), "ApplicationExtension");
    byte[] loop = (byte[]) extension.getUserObject();
    return new Animation(
        frames,
        delays,
        extension.getAttribute("applicationID").equals("NETSCAPE") && loop[1] == 0 && loop[2] == 0);
  }

  /** The box around every pixel that is not white. */
  public static Rectangle inked(BufferedImage image) {
    Rectangle box = new Rectangle(-1, -1);
    for (int y = 0; y < image.getHeight(); y++) {
      for (int x = 0; x < image.getWidth(); x++) {
        if (image.getRGB(x, y) != WHITE) {
          box.add(new Rectangle(x, y, 1, 1));
        }
      }
    }
    return box;
  }

  private static IIOMetadataNode node(IIOMetadata metadata, String name) {
    var root = (IIOMetadataNode) metadata.getAsTree(metadata.getNativeMetadataFormatName());
    return (IIOMetadataNode) root.getElementsByTagName(name).item(0);
  }

  private static int number(IIOMetadataNode node, String attribute) {
    return Integer.parseInt(node.getAttribute(attribute));
  }
}
