"""The certificate's tables and the report's forms. Importing them registers them."""

from epdgen.packs.kr_edp_2002_130.parts import certificate, collection, flows, system

__all__ = ["certificate", "collection", "flows", "system"]
