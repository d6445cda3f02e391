//! Times the compiler, start-up and the small size of each benchmark program, with criterion.

mod support;

use std::fs;
use std::hint::black_box;

use criterion::{Criterion, SamplingMode, Throughput, criterion_group, criterion_main};
use stvm::{Config, Vm};

fn run(name: &str, source: &str) {
    let config = Config::default().capture_output(true).arguments(vec!["small".to_owned()]);
    if let Err(error) = Vm::new(config).load(name, source) {
        panic!("{error}");
    }
}

fn compiler(criterion: &mut Criterion) {
    let source = support::large_source();
    let mut group = criterion.benchmark_group("compiler");
    group.throughput(Throughput::Elements(source.lines().count() as u64));
    group.bench_function("lines", |bencher| {
        bencher.iter(|| stvm::check("large.st", black_box(&source)).expect("valid source"));
    });
    group.finish();
}

fn start_up(criterion: &mut Criterion) {
    criterion.bench_function("start_up", |bencher| bencher.iter(|| run("one.st", black_box("1"))));
}

fn programs(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("programs");
    group.sampling_mode(SamplingMode::Flat).sample_size(30);
    for (name, path) in support::programs("benches/programs") {
        let source = fs::read_to_string(path).expect("a readable program");
        group.bench_function(&name, |bencher| bencher.iter(|| run(&name, &source)));
    }
    group.finish();
}

criterion_group!(benches, compiler, start_up, programs);
criterion_main!(benches);
