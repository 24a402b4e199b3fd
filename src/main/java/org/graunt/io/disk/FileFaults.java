package org.graunt.io.disk;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.graunt.table.DataException;

/** Words a failure of the file system for the user. */
public final class FileFaults {
    /** As Linux, macOS and Windows say it in English. In another language their own words are shown. */
    private static final Pattern FULL = Pattern.compile("(?i)no space left|not enough space|quota exceeded");

    private FileFaults() {}

    public static DataException reading(String place, IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return fault(place, "there is no such file or folder.", "Check its name and where it is.", failure);
        }
        if (failure instanceof AccessDeniedException) {
            return fault(place, "you are not allowed to read it.", "Ask for permission, or open a copy.", failure);
        }
        return fault(
                place,
                "it cannot be read (" + reason(failure) + ").",
                "Check that its disk is connected and that no other program has locked it.",
                failure);
    }

    public static DataException writing(Path path, IOException failure) {
        String place = path.toString();
        if (failure instanceof NoSuchFileException) {
            return fault(place, "its folder does not exist.", "Create the folder, or choose another.", failure);
        }
        if (failure instanceof AccessDeniedException) {
            return fault(
                    place,
                    "it or its folder is read-only, or another program has it open.",
                    "Close it there, or save somewhere else.",
                    failure);
        }
        if (FULL.matcher(String.valueOf(failure.getMessage())).find()) {
            return fault(
                    place,
                    "the disk is full. Whatever was saved there before is unchanged.",
                    "Make room, also in the folder for temporary files, or save on another disk.",
                    failure);
        }
        return fault(
                place,
                "it cannot be written (" + reason(failure) + ").",
                "Check that the disk has room and that no other program has it open, or save somewhere else.",
                failure);
    }

    /** Refuses to write a file whose name has none of some extensions. */
    public static DataException unknownKind(Path path, String extensions) {
        return new DataException(
                path.toString(), "the name does not say what to write.", "End it in " + extensions + ".");
    }

    public static DataException fault(String place, String fault, String remedy, Exception cause) {
        DataException exception = new DataException(place, fault, remedy);
        exception.initCause(cause);
        return exception;
    }

    private static String reason(IOException failure) {
        if (failure instanceof CharacterCodingException) {
            return "a label holds half of a character";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason == null ? "no reason was given" : reason;
    }
}
