/** What is particular to FDD in explaining, diagnosis and the doctor. */
@NullMarked
package io.ulsync.analysis.fdd;

import org.jspecify.annotations.NullMarked;
