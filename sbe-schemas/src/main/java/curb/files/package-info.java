/** Small jobs on files that every module has. */
@NullMarked
package curb.files;

import org.jspecify.annotations.NullMarked;
