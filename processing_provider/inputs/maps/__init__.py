"""From the files and layers that a user gives as maps to the forms of `core.maps`.

`given` notes in the main thread what was given, and `opening` finds out in the run what it is.
"""
