/** Reads GNPy's spreadsheet format by translating it to its JSON, and writes tables as workbooks. docs/workbooks.md describes the sheets. */
@NullMarked
package gnmodel.workbook;

import org.jspecify.annotations.NullMarked;
