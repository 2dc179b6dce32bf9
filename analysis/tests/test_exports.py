import h5py
import numpy as np
import pytest


def complex_mode(rows):
    return rows[:, 1] + 1j * rows[:, 2]


def test_sxs_has_every_mode(star, command, tmp_path):
    command("export", star.folder, "--to", "sxs", "--out", tmp_path)
    with h5py.File(tmp_path / "rh_Asymptotic_GeometricUnits.h5") as file:
        assert file["VersionHist.ver"][0, 1] == b"Overall sign change in complex strain h."
        modes = file["OutermostExtraction.dir"]
        assert set(modes) == {f"Y_l{ell}_m{m}.dat" for ell in range(2, 9) for m in range(-ell, ell + 1)}
        assert np.array_equal(complex_mode(modes["Y_l2_m0.dat"]), star.waveform[2])
        assert not complex_mode(modes["Y_l3_m-1.dat"]).any()
    for n, name in enumerate(["r5Psi0", "r4Psi1", "r3Psi2", "r2Psi3", "rPsi4"]):
        with h5py.File(tmp_path / f"{name}_Asymptotic_GeometricUnits.h5") as file:
            assert np.array_equal(complex_mode(file["OutermostExtraction.dir/Y_l2_m0.dat"]), star.waveform.psi[n][2])


def test_psi4_integrates_to_the_strain(star, command, tmp_path):
    command("export", star.folder, "--to", "einstein-toolkit", "--out", tmp_path)
    with h5py.File(tmp_path / "mp_Psi4.h5") as file:
        rows = file["l2_m0_r1.00"][:]
    time, waveform = rows[:, 0], star.waveform
    assert np.diff(time) == pytest.approx(time[1] - time[0])
    drift = 2 * waveform.news[2][0] * (time[-1] - time[0])
    strain = np.trapz((time[-1] - time) * complex_mode(rows), time) + drift
    assert abs(strain - waveform[2][-1]) < 0.01 * abs(waveform[2]).max()


def test_the_reader_of_paraview_finds_the_snapshots(star, command, tmp_path):
    xdmf = pytest.importorskip("vtkmodules.vtkIOXdmf2")
    from vtkmodules.util.numpy_support import vtk_to_numpy

    command("export", star.folder, "--to", "xdmf", "--out", tmp_path)
    reader, last = xdmf.vtkXdmfReader(), star.snapshots[-1]
    reader.SetFileName(str(tmp_path / "snapshots.xmf"))
    reader.UpdateInformation()
    reader.UpdateTimeStep(last.bondi_time)
    plane = reader.GetOutputDataObject(0)
    points = vtk_to_numpy(plane.GetPoints().GetData()).reshape(14, 81, 3)[1:-1, 1:]
    density = vtk_to_numpy(plane.GetPointData().GetArray("density")).reshape(14, 81)[1:-1, 1:]
    assert np.array_equal(density, last["density"][:, :80])
    assert points[..., 0] == pytest.approx(last.x[:, :80])
    assert points[..., 2] == pytest.approx(last.z[:, :80])
