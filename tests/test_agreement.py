from tests.benchmarks.agreement import main


def test_the_comparison_with_a_peer_finds_each_difference(tmp_path, write, capsys):
    peer = write("peer", "#!/bin/sh\necho valid >&2\n")  # accepts everything
    peer.chmod(0o755)
    for folder in ("gr", "td"):
        (tmp_path / folder).mkdir()
    for name in ("gr/repeat.gr", "gr/alone.gr", "wrong.gr"):
        write(name, "p tw 2 1\n1 2\n")
    write("td/repeat.td", "s td 1 2 2\nb 1 1 2 1\n")
    write("wrong.td", "s td 1 1 2\nb 1 1\n")
    assert main([str(peer), str(tmp_path)]) == 1
    printed = capsys.readouterr().out
    assert f"{tmp_path / 'wrong.td'}\n  certify: " in printed
    assert "2 pairs, 1 both accept, 0 both reject, 1 differ" in printed
    assert "1 graphs without a .td, 1 with a repeat in a bag" in printed
