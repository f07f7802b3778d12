"""The shape of certificates, as docs/certificates.md describes it.

The models settle types only. Whether an index points anywhere is for `certify.core` to say.
"""
