"""A document as HTML, plain text or a workbook."""
