"""Many letters as one PDF, for a printer."""

import io
from collections.abc import Iterable

import pypdfium2


def bound(letters: Iterable[bytes], two_sided: bool) -> bytes:
    """PDFium is not thread-safe, so only one thread may ever call this."""
    batch, file = pypdfium2.PdfDocument.new(), io.BytesIO()
    for letter in map(pypdfium2.PdfDocument, letters):
        batch.import_pages(letter)
        if two_sided and len(letter) % 2:  # or one household's letter would back another's
            batch.new_page(*letter.get_page_size(0)).close()
        letter.close()
    batch.save(file)
    batch.close()
    return file.getvalue()
