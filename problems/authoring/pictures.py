"""Make a photograph or a screenshot fit in a template."""

from dataclasses import dataclass
from io import BytesIO

from PIL import ExifTags, Image, ImageOps

MAX_PIXELS = 30_000_000
LONGEST_SIDES = (1600, 1200, 900, 600, 400)
FORMATS = ("PNG", "JPEG", "GIF", "WEBP", "BMP")


@dataclass(frozen=True)
class Picture:
    data: bytes
    kind: str
    """`png` or `jpeg`, which both browsers and Typst can show."""
    size: tuple[int, int]


def fit_picture(*, data: bytes, most: int) -> Picture:
    """The file itself where it will do. Raises ValueError."""
    try:
        image = Image.open(BytesIO(data), formats=FORMATS)
        if image.width * image.height > MAX_PIXELS:
            raise ValueError(image.size)
        image.load()
        is_upright = image.getexif().get(ExifTags.Base.Orientation, 1) == 1
        if image.format in ("PNG", "JPEG") and is_upright and len(data) <= most:
            return Picture(data, image.format.lower(), image.size)
        image.thumbnail((LONGEST_SIDES[0], LONGEST_SIDES[0]))
        return _shrink(ImageOps.exif_transpose(image).convert("RGBA"), most)
    except (OSError, SyntaxError, Image.DecompressionBombError) as error:
        raise ValueError(error) from None


def _shrink(image: Image.Image, most: int) -> Picture:
    flat = Image.alpha_composite(Image.new("RGBA", image.size, "white"), image).convert("RGB")
    for side in LONGEST_SIDES:
        flat.thumbnail((side, side))
        for kind in ("png", "jpeg"):
            flat.save(file := BytesIO(), kind)
            if file.tell() <= most:
                return Picture(file.getvalue(), kind, flat.size)
    raise ValueError(most)
