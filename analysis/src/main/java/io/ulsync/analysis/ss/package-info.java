/** What is particular to SS in explaining, diagnosis and the doctor. */
@NullMarked
package io.ulsync.analysis.ss;

import org.jspecify.annotations.NullMarked;
