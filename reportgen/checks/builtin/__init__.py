"""The built-in types. A module here is one: `section_shear.py` defines TYPE, and is named `section-shear`."""
