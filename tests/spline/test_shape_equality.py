def test_a_curve_equals_a_simplex_whichever_way_its_symbolic_vertices_run(polarform):
    assert polarform.value("""
        symbols a, b
        C = bezier([0, 1, 5], domain=[a, b])
        [C == simplex(2, V, P) for V in [[a, b], [b, a]] for P in [[5, 1, 0], [0, 1, 5]]]
    """) == [True, False, False, True]
