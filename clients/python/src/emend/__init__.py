"""A client for Emend, which cleans OCR errors out of whole collections."""

from emend.client import Client
from emend.connection import Error
from emend.corpus import Corpus

__all__ = ["Client", "Corpus", "Error"]
