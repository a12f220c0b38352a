"""A welded girder with a thin web."""
