"""A result replaces the old one only when it is whole.

Every output of a run is first written aside, as a draft. When all are there, each is put in its
place by one step that cannot stop half way: a file is renamed, and a table changes in a
transaction. So a cancel, a full disk or a killed process leaves the old result or the new one.
"""
