"""A study's documents: two print layouts with their PDFs, and the workbook."""
