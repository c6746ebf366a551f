/** What is particular to USTS in explaining, diagnosis and the doctor. */
@NullMarked
package io.ulsync.analysis.usts;

import org.jspecify.annotations.NullMarked;
