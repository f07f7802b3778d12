"""What the constructions return, written out as certificates and read back from them."""
