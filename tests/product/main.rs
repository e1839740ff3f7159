//! Tests of the whole program, run as a user runs it. One binary, so that it links once.

mod app;
mod cohorts;
mod comparing;
mod compatibility;
mod custody;
mod damage;
mod decisions;
mod durability;
mod files;
mod habits;
mod handwriting;
mod layouts;
mod learning;
mod marks;
mod pages;
mod paper;
mod properties;
mod reviewing;
mod safeguards;
mod scoring;
mod styles;
mod support;
mod templates;
mod territories;
mod text;
mod withdrawal;
