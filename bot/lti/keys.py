"""The tutor's own key pair, made once and kept in the database."""

from functools import lru_cache
from typing import Any

from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from jwt.algorithms import RSAAlgorithm

from bot.classes.links import digest
from bot.store.groups import Groups


def private_key(groups: Groups) -> str:
    def make() -> str:
        key = rsa.generate_private_key(public_exponent=65537, key_size=2048)
        form = serialization.Encoding.PEM, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
        return key.private_bytes(*form).decode()

    return groups.made_once("lti_key", make)


@lru_cache(maxsize=1)
def public_key(private: str) -> dict[str, Any]:
    """As a JSON web key."""
    key = serialization.load_pem_private_key(private.encode(), None)
    assert isinstance(key, rsa.RSAPrivateKey)
    public = RSAAlgorithm.to_jwk(key.public_key(), as_dict=True)
    return {name: public[name] for name in ("kty", "n", "e")} | {
        "alg": "RS256",
        "use": "sig",
        "kid": digest(public["n"])[:16],
    }
