"""The methods of GridRisk, on arrays and frozen dataclasses, without QGIS or Qt.

Public, and kept stable between releases, are the names in `__all__` of this package and of
`core.risk`. Every other module is internal.
"""

from .errors import GridRiskError, InputError, MissingPackageError, ModelError

__all__ = ["GridRiskError", "InputError", "MissingPackageError", "ModelError"]
