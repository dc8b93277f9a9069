/**
 * Regular expressions over UTF-8, read as PCRE reads them. A pattern is parsed here, so that its
 * mistakes can be explained, and is then written out in the dialect of Joni, which does the
 * matching. Everyday patterns, in which no group repeats, take a faster path.
 */
@NullMarked
package linework.regex;

import org.jspecify.annotations.NullMarked;
