/**
 * The user's disk: {@link linework.base.files.AtomicFile} writes a file safely, {@link
 * linework.base.files.FileStamp} notices that one changed, and {@link
 * linework.base.files.FolderSearch} finds the programs in a folder.
 */
@NullMarked
package linework.base.files;

import org.jspecify.annotations.NullMarked;
