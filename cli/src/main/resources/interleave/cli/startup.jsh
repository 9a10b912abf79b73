// Runs before a notebook's first cell. Cells.install adds the imports of kernel/imports.jsh.

// The two kernels have one API under two names, which interleave.cli.Kernel fills in below.
{
  var kernel = KERNEL;
  for (Class<?> type : interleave.cli.kernel.Pictures.types()) {
    kernel.getRenderer().createRegistration(type).register((value, context) ->
        interleave.cli.kernel.Pictures.render(value).forEach(context.getOutputContainer()::putData));
  }
  interleave.cli.kernel.ProgressBar.install((id, bundle, first) -> {
    var data = new DISPLAY_DATA();
    bundle.forEach(data::putData);
    data.setDisplayId(id);
    if (first) kernel.getIO().display.display(data);
    else kernel.getIO().display.updateDisplay(data);
  });
  var cells = interleave.cli.kernel.Cells.install(kernel);
  interleave.cli.kernel.Cells.plant(kernel, WATCHER);
}

// The kernels' own display fails on null, and on what render gives.
// This hides all its overloads, so it stands for them all.
String display(Object value, String... types) {
  if (value instanceof DISPLAY_DATA rendered) {
    if (rendered.getDisplayId() == null) rendered.setDisplayId(java.util.UUID.randomUUID().toString());
    KERNEL.display(rendered);
    return rendered.getDisplayId();
  }
  Object shown = value == null ? "null" : value;
  return types.length == 0 ? FUNCTIONS.display(shown) : FUNCTIONS.display(shown, types);
}
