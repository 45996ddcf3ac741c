"""Stand-ins for packages that are installed and do not import."""


def broken_scikit_fuzzy(site):
    """Like version 0.4.2, which imports a module that Python 3.12 has dropped. Gives its files."""
    files = {
        "skfuzzy/__init__.py": "from . import membership\nimport a_module_that_was_dropped\n",
        "skfuzzy/membership.py": "",
        "scikit_fuzzy-0.4.2.dist-info/METADATA": (
            "Metadata-Version: 2.1\nName: scikit-fuzzy\nVersion: 0.4.2\n"
        ),
    }
    files["scikit_fuzzy-0.4.2.dist-info/RECORD"] = "".join(f"{name},,\n" for name in files)
    for name, text in files.items():
        (site / name).parent.mkdir(parents=True, exist_ok=True)
        (site / name).write_text(text)
    return [site / name for name in files]
