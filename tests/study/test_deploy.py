"""The files in deploy/: valid on paper, and right when their own command lines are run."""

import functools
import os
import re
import shutil
import signal
import socket
import subprocess
import sys
import time
from contextlib import ExitStack, contextmanager
from importlib import metadata
from ipaddress import ip_address, ip_network
from pathlib import Path

import pytest
import yaml

import distmort
from distmort.store.folder import Folder
from tests.study.networks import Loopback, Namespaces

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


def test_dns_is_let_out_to_a_node_local_cache_and_nothing_else_link_local_is(render):
    def is_let_out(address, port, protocol):
        def has(block):
            ranges = [block["cidr"], *block.get("except", [])]
            within, *left_out = (ip_address(address) in ip_network(each) for each in ranges)
            return within and not any(left_out)

        def reaches(rule):
            blocks = [peer["ipBlock"] for peer in rule.get("to", []) if "ipBlock" in peer]
            ports = [(each["port"], each.get("protocol", "TCP")) for each in rule.get("ports", [])]
            is_open = not ports or (port, protocol) in ports
            return is_open and ("to" not in rule or any(map(has, blocks)))

        return any(map(reaches, render("base")["NetworkPolicy", "distmort"]["spec"]["egress"]))

    for cache in ("169.254.20.10", "10.96.0.10"):  # on the node, it answers at either
        assert is_let_out(cache, 53, "UDP") and is_let_out(cache, 53, "TCP")
    assert not is_let_out("169.254.20.10", 443, "TCP") and not is_let_out("10.96.0.10", 80, "TCP")


def test_the_upgrade_makes_again_all_that_the_operator_would_leave_as_it_was(render):
    steps = (DEPLOY.parent / "docs/cluster.md").read_text("utf-8").partition("### Upgrading")[2]
    delete, apply = re.findall(r"\$ kubectl (.*)", steps)[:2]
    kinds, name = re.fullmatch(
        r"-n distmort delete (\S+) (\S+) --cascade=foreground", delete
    ).groups()
    operators = {(kind.lower(), name) for kind, name in render("base") if kind.startswith("Dask")}
    assert {(kind, name) for kind in kinds.split(",")} == operators
    assert apply == "apply -k deploy/kubernetes/base"


def test_the_dockerfile_passes_hadolint():
    done = subprocess.run([BIN / "hadolint", DEPLOY / "Dockerfile"], capture_output=True, text=True)
    assert (done.returncode, done.stdout) == (0, "")


class Kubelet:
    """Starts a pod's container as a process, on a host of its own."""

    def __init__(self, objects, secrets, network, stack):
        self.cluster = pods(objects)[0]
        self.data = {name: o["data"] for (kind, name), o in objects.items() if kind == "ConfigMap"}
        self.data |= secrets
        self.network, self.stack = network, stack
        self.scheduler = network.address(1)

    def start(self, pod, number):
        (container,) = pod["containers"]
        folder, home = self.network.add(number)
        mounts = self._mount(pod, container, folder)
        values = {"DASK_WORKER_NAME": f"worker-{number}"}  # the operator adds this one

        def expand(text):
            text = re.sub(r"\$\((\w+)\)", lambda match: values[match[1]], text)
            text = text.replace(f"//{self.cluster}-scheduler:", f"//{self.scheduler}:")
            return next((f"{home}{text}" for path in mounts if text.startswith(path)), text)

        for source in container["envFrom"]:
            values |= {
                k: expand(v) for k, v in self.data[next(iter(source.values()))["name"]].items()
            }
        facts = {
            "status.podIP": self.network.address(number),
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
        command = self.network.on(number, [BIN / program, *arguments])
        return self.stack.enter_context(running(command, folder, image(home) | values))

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


def image(home):
    """The environment that every container has."""
    # The last bits of a matrix product depend on the kernel that OpenBLAS chooses, or is told to.
    names = ("PATH", "PYTHONPATH", "LD_LIBRARY_PATH", "OPENBLAS_")
    kept = {name: value for name, value in os.environ.items() if name.startswith(names)}
    return kept | {"HOME": str(home), "TMPDIR": f"{home}/tmp", "OPENBLAS_NUM_THREADS": "1"}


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
def laptop(tmp_path_factory, simulated_areas, threads):
    """The manifests' study, run on local files."""
    from tests.study.conftest import Study

    study = Study(tmp_path_factory.mktemp("laptop"), simulated_areas)
    text = (DEPLOY / "kubernetes/base/study.toml").read_text()
    study.path.write_text("report = false\n" + text.replace("s3://your-bucket/", ""))
    simulated_areas.to_parquet(study.folder / "inputs/areas.parquet")
    for year in (2016, 2017):
        study.counts(year).to_parquet(study.folder / f"inputs/counts-{year}.parquet")
    study.run()
    return study


def storage(keys):
    """A client of the S3 server that `keys` name."""
    import botocore.config
    import botocore.session

    return botocore.session.Session().create_client(
        "s3",
        region_name=keys["AWS_DEFAULT_REGION"],
        endpoint_url=keys["AWS_ENDPOINT_URL"],
        aws_access_key_id=keys["AWS_ACCESS_KEY_ID"],
        aws_secret_access_key=keys["AWS_SECRET_ACCESS_KEY"],
        config=botocore.config.Config(proxies={}),
    )


def upload(keys, study):
    s3, region = storage(keys), {"LocationConstraint": keys["AWS_DEFAULT_REGION"]}
    s3.create_bucket(Bucket="your-bucket", CreateBucketConfiguration=region)
    for path in study.folder.glob("inputs/*.parquet"):
        s3.put_object(Bucket="your-bucket", Key=f"inputs/{path.name}", Body=path.read_bytes())


def download(keys, folder):
    s3 = storage(keys)
    for file in s3.list_objects_v2(Bucket="your-bucket", Prefix="results/")["Contents"]:
        content = s3.get_object(Bucket="your-bucket", Key=file["Key"])["Body"].read()
        Folder.at(folder).write(file["Key"], content)
    return folder / "results"


def wait_for(condition, *processes):
    deadline = time.monotonic() + 240
    while not (found := condition()):
        assert time.monotonic() < deadline and all(each.poll() is None for each in processes)
        time.sleep(0.05)
    return found


def test_separate_hosts_give_the_laptops_numbers_though_one_is_cut_off(
    render, laptop, s3_keys, tmp_path
):
    from distributed import Client

    def on_scheduler(question):
        with Client(f"tcp://{kubelet.scheduler}:8786", timeout=120, set_as_default=False) as client:
            return wait_for(lambda: question(client), *servers)

    def has_workers(number):
        return lambda client: len(client.nthreads()) == number

    def holder(client):
        return next((address for address, keys in client.has_what().items() if keys), None)

    def log(host):
        return (network.root / f"pod-{host}/log").read_text()

    objects = render("base")
    _, scheduler, worker, run = pods(objects)
    with ExitStack() as stack:
        network = Namespaces(tmp_path / "hosts", stack)
        keys = s3_keys | {"AWS_ENDPOINT_URL": f"http://{network.address(9)}:9000"}
        folder, home = network.add(9)
        moto = network.on(9, [BIN / "moto_server", "-H", network.address(9), "-p", "9000"])
        servers = [stack.enter_context(running(moto, folder, image(home) | keys))]
        kubelet = Kubelet(objects, {"distmort-storage": keys}, network, stack)
        study = {"study.toml": "report = false\n" + kubelet.data["distmort-study"]["study.toml"]}
        sooner = {f"DASK_DISTRIBUTED__COMM__TIMEOUTS__{kind}": "11s" for kind in ("TCP", "CONNECT")}
        settings = kubelet.data["distmort-settings"] | sooner
        kubelet.data |= {"distmort-study": study, "distmort-settings": settings}
        servers += [kubelet.start(scheduler, 1)]
        for host in (2, 3, 4):
            kubelet.start(worker, host)
        wait_for(lambda: "Running on" in log(9), *servers)
        network.call(upload, keys, laptop)
        network.call(on_scheduler, has_workers(3))

        refresh = kubelet.start(run, 6)
        wait_for(lambda: "risk: started" in log(6), refresh)
        refresh.send_signal(signal.SIGSTOP)  # so that it is still mid-run, however slow the machine
        kubelet.start(worker, 5)
        victim = network.call(
            on_scheduler, lambda client: has_workers(4)(client) and holder(client)
        )
        assert "deciles: finished" not in log(6)
        network.cut_off(int(re.search(r"(\d+):\d+$", victim)[1]))
        refresh.send_signal(signal.SIGCONT)

        assert refresh.wait(240) == 0
        assert f"Removing worker '{victim}' caused the cluster to lose already computed" in log(1)
        out = network.call(download, keys, tmp_path / "fetched")
    assert laptop.published(out) == laptop.published() and len(laptop.published()) > 5
    assert not list(network.root.rglob("*.parquet"))


def test_a_job_with_tls_gives_the_laptops_numbers(render, laptop, s3_keys, tmp_path):
    objects, out = render("job", tls=True), Folder.at("s3://your-bucket/results")
    _, scheduler, worker, run = pods(objects)
    secrets = {"distmort-storage": s3_keys, "distmort-tls": certificates()}
    upload(s3_keys, laptop)
    with ExitStack() as stack:
        kubelet = Kubelet(objects, secrets, Loopback(tmp_path), stack)
        for number, pod in enumerate((scheduler, worker, worker), start=1):
            kubelet.start(pod, number)
        assert kubelet.start(run, 4).wait(240) == 0
        assert answer(kubelet.scheduler, "health") and answer(
            kubelet.scheduler, "api/v1/adaptive_target"
        )
        # The run need not have waited for the slower worker.
        wait_for(lambda: b'"num_workers": 2' in answer(kubelet.scheduler, "api/v1/get_workers"))
        assert is_answered(kubelet.scheduler, tmp_path / "pod-4/etc/dask-tls", certified=True)
        assert not is_answered(kubelet.scheduler, tmp_path / "pod-4/etc/dask-tls", certified=False)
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
