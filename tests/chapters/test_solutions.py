"""Run All must check the solutions without showing them."""

from nbformat.v4 import new_code_cell, new_notebook

from shellnb._chapters.execute import BUILD, execute
from shellnb.notebook._solutions import FIRST_LINE

START = "import matplotlib.pyplot as plt\nfrom shellnb.notebook import say, start\nstart(); start()"
SOLUTION = f"{FIRST_LINE} 1\nprint('a < b')\nsay('So $x$.')\nplt.plot([0, 1])\n6 * 7"


def run(*sources, **options):
    notebook = new_notebook(cells=list(map(new_code_cell, (START, *sources))))
    (done,) = execute({"chapter": notebook}, 1, **options)
    return done.failure, [cell.outputs for cell in notebook.cells[1:]]


def test_a_solution_displays_one_closed_fold_and_still_fails_aloud():
    wrong = f"{FIRST_LINE} 2\nassert 1 == 2, 'wrong answer'"
    failure, ((fold,), after, _) = run(SOLUTION, "print('mine')\n5", wrong)
    summary, *shown, picture, end = fold.data["text/markdown"].split("\n\n")
    assert (summary, end) == ("<details><summary>Show the solution</summary>", "</details>")
    assert shown == ["<pre>a &lt; b</pre>", "So $x$.", "<pre>42</pre>"]
    assert "data:image/png;base64,iVBOR" in picture
    assert [output.output_type for output in after] == ["stream", "execute_result"]
    assert "wrong answer" in failure


def test_the_books_build_gets_the_outputs_themselves():
    failure, (outputs,) = run(SOLUTION, settings=BUILD)
    assert failure is None
    assert len(outputs) == 4
