/**
 * The user's disk: {@link linework.files.AtomicFile} writes a file safely, {@link
 * linework.files.FileStamp} notices that one changed, and {@link linework.files.FolderSearch} finds
 * the programs in a folder.
 */
@NullMarked
package linework.files;

import org.jspecify.annotations.NullMarked;
