"""The files in deploy/: valid on paper, and right when their own command lines are run."""

import functools
import os
import re
import shutil
import socket
import subprocess
import sys
import time
from contextlib import ExitStack, contextmanager
from importlib import metadata
from pathlib import Path

import pytest
import yaml

import distmort
from distmort.store.folder import Folder

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="each pod is a 127.x address")

DEPLOY = Path(__file__).parents[2] / "deploy"
BIN = Path(sys.executable).parent
CRDS = "dask_kubernetes/operator/deployment/helm/dask-kubernetes-operator/crds"


@pytest.fixture(scope="module")
def render(tmp_path_factory):
    """The objects of a kustomization by kind, perhaps with TLS turned on as the docs say."""

    @functools.cache
    def objects(name, tls=False):
        folder = tmp_path_factory.mktemp("kustomize")
        shutil.copytree(DEPLOY / "kubernetes", folder, dirs_exist_ok=True)
        if tls:
            base = folder / "base/kustomization.yaml"
            base.write_text(re.sub(r"# (components:|  - \.\./tls)", r"\1", base.read_text()))
        text = subprocess.check_output([BIN / "kubectl", "kustomize", folder / name])
        return {(o["kind"], o["metadata"]["name"]): o for o in yaml.safe_load_all(text)}

    return objects


def pods(objects):
    """The cluster's name, and the pod specs of the scheduler, a worker and the run."""
    if job := objects.get(("DaskJob", "distmort-once")):
        name, cluster, run = "distmort-once", job["spec"]["cluster"], job["spec"]["job"]
    else:
        name, cluster = "distmort", objects["DaskCluster", "distmort"]
        run = objects["CronJob", "distmort-refresh"]["spec"]["jobTemplate"]["spec"]["template"]
    assert cluster["spec"]["scheduler"]["service"]["selector"]["dask.org/cluster-name"] == name
    return name, *(
        part["spec"] for part in (cluster["spec"]["scheduler"], cluster["spec"]["worker"], run)
    )


def strict(schema):
    """A schema that refuses the keys which Kubernetes would silently drop."""
    if not isinstance(schema, dict):
        return schema
    closed = {"additionalProperties": False} if isinstance(schema.get("properties"), dict) else {}
    return closed | {key: strict(value) for key, value in schema.items()}


@functools.cache
def crd(kind):
    path = metadata.distribution("dask-kubernetes").locate_file(f"{CRDS}/{kind.lower()}.yaml")
    schema = yaml.load(path.read_bytes(), yaml.CSafeLoader)["spec"]["versions"][0]["schema"]
    return strict(schema["openAPIV3Schema"]["properties"]["spec"])


def validate(manifest):
    import jsonschema
    import kubernetes_validate

    if manifest["apiVersion"] == "kubernetes.dask.org/v1":
        jsonschema.Draft4Validator(crd(manifest["kind"])).validate(manifest["spec"])
    else:
        kubernetes_validate.validate(manifest, "1.33", strict=True)


def test_the_manifests_fit_the_schemas_and_a_typo_would_not(render):
    objects = render("base") | render("job", tls=True)
    kinds = {kind for kind, _ in objects}
    assert kinds >= {"DaskCluster", "DaskAutoscaler", "DaskJob", "CronJob", "NetworkPolicy", "Role"}
    assert not {"DaskCluster", "CronJob"} & {kind for kind, _ in render("job", tls=True)}
    for manifest in objects.values():
        validate(manifest)
    for name in (("DaskCluster", "distmort"), ("CronJob", "distmort-refresh")):
        misspelt = yaml.safe_load(yaml.safe_dump(objects[name]).replace("volumeMounts", "mounts"))
        with pytest.raises(Exception, match="'mounts' was unexpected"):
            validate(misspelt)
    cron = objects["CronJob", "distmort-refresh"]["spec"]
    minute, hour, *days = cron["schedule"].split()
    assert int(minute) < 60 and int(hour) < 24 and days == ["*"] * 3
    assert cron["concurrencyPolicy"] == "Forbid"


@pytest.mark.parametrize(("name", "tls"), [("base", False), ("job", True)])
def test_every_pod_is_confined(render, name, tls):
    objects = render(name, tls)
    _, scheduler, worker, run = pods(objects)
    assert not objects["ServiceAccount", "distmort"]["automountServiceAccountToken"]
    assert run["restartPolicy"] == "Never" and "secretRef" not in str(scheduler)
    selected = objects["NetworkPolicy", "distmort"]["spec"]["podSelector"]["matchLabels"].items()
    for (kind, _), owner in objects.items():
        owner = owner["spec"]["jobTemplate"]["spec"]["template"] if kind == "CronJob" else owner
        assert selected <= owner["metadata"]["labels"].items()
    for pod in (scheduler, worker, run):
        (container,) = pod["containers"]
        assert pod["serviceAccountName"] == "distmort" and pod["securityContext"]["runAsNonRoot"]
        assert container["securityContext"]["readOnlyRootFilesystem"]
        assert container["image"].endswith(f"/distmort:{distmort.__version__}")
        assert (
            container["resources"]["requests"]["memory"]
            == container["resources"]["limits"]["memory"]
        )


def test_the_dockerfile_passes_hadolint():
    done = subprocess.run([BIN / "hadolint", DEPLOY / "Dockerfile"], capture_output=True, text=True)
    assert (done.returncode, done.stdout) == (0, "")


class Kubelet:
    """Starts a pod's container as a process, with its own folder and loopback address."""

    def __init__(self, objects, secrets, root, stack):
        self.cluster = pods(objects)[0]
        self.data = {name: o["data"] for (kind, name), o in objects.items() if kind == "ConfigMap"}
        self.data |= secrets
        self.root, self.stack = root, stack
        self.network = f"127.{1 + os.getpid() % 250}.{1 + os.getpid() // 250 % 250}"
        self.scheduler = f"{self.network}.1"

    def start(self, pod, number):
        (container,) = pod["containers"]
        folder = self.root / f"pod-{number}"
        folder.mkdir()
        mounts = self._mount(pod, container, folder)
        values = {"DASK_WORKER_NAME": f"worker-{number}"}  # the operator adds this one

        def expand(text):
            text = re.sub(r"\$\((\w+)\)", lambda match: values[match[1]], text)
            text = text.replace(f"//{self.cluster}-scheduler:", f"//{self.scheduler}:")
            return next((f"{folder}{text}" for path in mounts if text.startswith(path)), text)

        for source in container["envFrom"]:
            values |= {
                k: expand(v) for k, v in self.data[next(iter(source.values()))["name"]].items()
            }
        facts = {
            "status.podIP": f"{self.network}.{number}",
            "metadata.labels['dask.org/cluster-name']": self.cluster,
            "limits.memory": str(int(container["resources"]["limits"]["memory"][:-2]) << 30),
        }
        for variable in container["env"]:
            if "value" in variable:
                values[variable["name"]] = expand(variable["value"])
            else:
                ((fact,),) = (source.values() for source in variable["valueFrom"].values())
                values[variable["name"]] = facts[fact]
        program, *arguments = map(expand, container["command"] + container["args"])
        image = {"HOME": str(folder), "TMPDIR": f"{folder}/tmp", "OPENBLAS_NUM_THREADS": "1"}
        image |= {k: os.environ[k] for k in ("PYTHONPATH", "LD_LIBRARY_PATH") if k in os.environ}
        environment = image | values
        return self.stack.enter_context(running([BIN / program, *arguments], folder, environment))

    def _mount(self, pod, container, folder):
        volumes = {volume["name"]: volume for volume in pod["volumes"]}
        for mount in container["volumeMounts"]:
            volume, place = volumes[mount["name"]], Path(f"{folder}{mount['mountPath']}")
            place.mkdir(parents=True)
            name = volume.get("configMap", {}).get("name") or volume.get("secret", {}).get(
                "secretName"
            )
            for file, text in self.data.get(name, {}).items():
                (place / file).write_text(text)
        return [mount["mountPath"] for mount in container["volumeMounts"]]


@contextmanager
def running(command, folder, environment):
    import psutil

    with (folder / "log").open("wb") as log:
        process = psutil.Popen(command, cwd=folder, env=environment, stdout=log, stderr=log)
    try:
        yield process
    finally:
        if process.poll() is None:
            for each in [process, *process.children(recursive=True)]:
                each.kill()
            process.wait()
        print((folder / "log").read_text())


def certificates():
    import trustme

    authority = trustme.CA()
    leaf = authority.issue_cert("distmort.test")
    pems = authority.cert_pem, leaf.cert_chain_pems[0], leaf.private_key_pem
    return {
        name: pem.bytes().decode()
        for name, pem in zip(("ca.crt", "tls.crt", "tls.key"), pems, strict=True)
    }


@pytest.fixture(scope="module")
def laptop(tmp_path_factory, simulated_areas, s3_keys, threads):
    """The manifests' study run on local files, which are then put in the study's bucket."""
    import s3fs

    from tests.study.conftest import Study

    study = Study(tmp_path_factory.mktemp("laptop"), simulated_areas)
    text = (DEPLOY / "kubernetes/base/study.toml").read_text()
    study.path.write_text("report = false\n" + text.replace("s3://your-bucket/", ""))
    simulated_areas.to_parquet(study.folder / "inputs/areas.parquet")
    for year in (2016, 2017):
        study.counts(year).to_parquet(study.folder / f"inputs/counts-{year}.parquet")
    study.run()
    s3 = s3fs.S3FileSystem(endpoint_url=s3_keys["AWS_ENDPOINT_URL"])
    s3.mkdir("your-bucket", region_name="eu-west-1")
    s3.put(str(study.folder / "inputs"), "your-bucket/inputs", recursive=True)
    return study


@pytest.mark.parametrize(("name", "tls"), [("base", False), ("job", True)])
def test_the_manifests_commands_give_the_laptops_numbers(
    render, laptop, s3_keys, tmp_path, name, tls
):
    objects, out = render(name, tls), Folder.at("s3://your-bucket/results")
    _, scheduler, worker, run = pods(objects)
    secrets = {"distmort-storage": s3_keys} | ({"distmort-tls": certificates()} if tls else {})
    out.remove()
    with ExitStack() as stack:
        kubelet = Kubelet(objects, secrets, tmp_path, stack)
        for number, pod in enumerate((scheduler, worker, worker), start=1):
            kubelet.start(pod, number)
        assert kubelet.start(run, 4).wait(240) == 0
        assert answer(kubelet.scheduler, "health") and answer(
            kubelet.scheduler, "api/v1/adaptive_target"
        )
        deadline = time.monotonic() + 120  # the run need not have waited for the slower worker
        while b'"num_workers": 2' not in answer(kubelet.scheduler, "api/v1/get_workers"):
            assert time.monotonic() < deadline
            time.sleep(0.2)
        if tls:
            assert is_answered(kubelet.scheduler, tmp_path / "pod-4/etc/dask-tls", certified=True)
            assert not is_answered(
                kubelet.scheduler, tmp_path / "pod-4/etc/dask-tls", certified=False
            )
    assert laptop.published(out.address) == laptop.published()
    assert len(laptop.published()) > 5 and any("report.html" in name for name in out.sizes())
    assert not list(tmp_path.rglob("*.parquet"))


def answer(host, route):
    from urllib.request import ProxyHandler, build_opener

    with build_opener(ProxyHandler({})).open(f"http://{host}:8787/{route}") as page:
        return page.read()


def is_answered(host, folder, certified):
    """Whether the scheduler greets a TLS client, as Dask does first on every connection."""
    import ssl

    context = ssl.create_default_context(cafile=folder / "ca.crt")
    if certified:
        context.load_cert_chain(folder / "tls.crt", folder / "tls.key")
    with socket.create_connection((host, 8786), timeout=30) as plain:
        try:
            return bool(context.wrap_socket(plain, server_hostname="distmort.test").recv(1))
        except (ssl.SSLError, ConnectionError):
            return False
