"""The installed command, and a certificate authority made for the tests."""

import datetime
import os
import subprocess
import sys

import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from cryptography.hazmat.primitives.serialization import pkcs12


@pytest.fixture
def command(tmp_path):
    def run_command(*arguments, **environment):
        done = subprocess.run(
            [sys.executable, "-m", "reportgen", *map(str, arguments)],
            cwd=tmp_path, capture_output=True, text=True, stdin=subprocess.DEVNULL, env=os.environ | environment,
        )  # fmt: skip
        assert "Traceback" not in done.stderr, done.stderr
        return done

    return run_command


@pytest.fixture(scope="session")
def certificates(tmp_path_factory):
    """root.pem, other-root.pem, and ROLE.p12 under the first with the password 'secret'."""
    folder, now = tmp_path_factory.mktemp("certificates"), datetime.datetime.now(datetime.UTC)

    def issue(name, issuer=None):
        key = rsa.generate_private_key(65537, 2048)
        subject = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, name)])
        is_root = issuer is None
        usage = x509.KeyUsage(True, True, False, False, False, is_root, is_root, False, False)
        builder = x509.CertificateBuilder(
            issuer[1].subject if issuer else subject, subject, key.public_key(), x509.random_serial_number(),
            now - datetime.timedelta(1), now + datetime.timedelta(1),
        )  # fmt: skip
        builder = builder.add_extension(x509.BasicConstraints(is_root, None), True).add_extension(usage, True)
        return key, builder.sign(issuer[0] if issuer else key, hashes.SHA256())

    for name in ("other-root", "root"):
        root = issue(name)
        (folder / f"{name}.pem").write_bytes(root[1].public_bytes(serialization.Encoding.PEM))
    for role in ("designer", "checker", "approver"):
        lock = serialization.BestAvailableEncryption(b"secret")
        (folder / f"{role}.p12").write_bytes(
            pkcs12.serialize_key_and_certificates(b"", *issue(f"The {role}", root), [root[1]], lock)
        )
    return folder
