"""A photo made small enough to show on a page."""

import io

from pi_heif import register_heif_opener
from PIL import Image, ImageOps

MOST_PIXELS = 60_000_000
_FORMATS = ("JPEG", "PNG", "GIF", "WEBP", "TIFF", "HEIF")

register_heif_opener()


def shrunk(content: bytes, side: int) -> bytes | None:
    """An upright JPEG with none of the photo's own data, such as its place. None if unreadable."""
    try:
        with Image.open(io.BytesIO(content), formats=_FORMATS) as photo:
            photo.draft("RGB", (side, side))
            if photo.width * photo.height > MOST_PIXELS:
                return None
            photo.thumbnail((side, side))
            upright = ImageOps.exif_transpose(photo).convert("RGBA")
    except Exception:  # Pillow's decoders raise nearly anything on a damaged file
        return None
    flat, saved = Image.new("RGB", upright.size, "white"), io.BytesIO()
    flat.paste(upright, mask=upright)
    flat.save(saved, "JPEG", quality=82)
    return saved.getvalue()
