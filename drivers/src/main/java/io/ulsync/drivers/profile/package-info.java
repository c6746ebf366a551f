/** Drives other AT dialects and SCPI instruments by a bench file's templates. */
@NullMarked
package io.ulsync.drivers.profile;

import org.jspecify.annotations.NullMarked;
