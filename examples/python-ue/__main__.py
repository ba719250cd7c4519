"""A ProSe UE for prose-conformance, on standard input and output."""

import argparse

from adapter.methods import Adapter
from adapter.rpc import serve

parser = argparse.ArgumentParser(prog="python-ue", description=__doc__)
parser.add_argument("--edition", choices=["draft", "rel18"], default="draft")
parser.add_argument("--clock", choices=["virtual", "real"], default="virtual")
options = parser.parse_args()

serve(Adapter(options.edition, options.clock))
