from tests.calculate.conftest import extend, source

__all__ = ["extend", "source"]
