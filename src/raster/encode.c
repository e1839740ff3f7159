// libjpeg reports errors by a long jump, which Rust cannot catch, so its calls are made here.

#include <setjmp.h>
#include <stdio.h>

#include <jpeglib.h>

typedef void (*byte_taker)(void *context, const unsigned char *bytes, size_t length);

struct output {
  struct jpeg_destination_mgr manager;
  jmp_buf exit;
  byte_taker take;
  void *context;
  JOCTET buffer[16384];
};

static void give_up(j_common_ptr info) { longjmp(((struct output *)info->client_data)->exit, 1); }

static void start(j_compress_ptr info) {
  struct output *output = info->client_data;
  output->manager.next_output_byte = output->buffer;
  output->manager.free_in_buffer = sizeof output->buffer;
}

static boolean flush(j_compress_ptr info) {
  struct output *output = info->client_data;
  output->take(output->context, output->buffer, sizeof output->buffer);
  start(info);
  return TRUE;
}

static void finish(j_compress_ptr info) {
  struct output *output = info->client_data;
  output->take(output->context, output->buffer, sizeof output->buffer - output->manager.free_in_buffer);
}

// Hands the file to `take` in pieces. A pixel is grey, or brightness, blueness and redness.
void ticksheet_encode_jpeg(const unsigned char *pixels, JDIMENSION width, JDIMENSION height, int planes, int quality,
                           byte_taker take, void *context) {
  struct jpeg_error_mgr errors;
  struct output output = {
      .manager = {.init_destination = start, .empty_output_buffer = flush, .term_destination = finish},
      .take = take,
      .context = context,
  };
  struct jpeg_compress_struct info = {.err = jpeg_std_error(&errors), .client_data = &output};
  errors.error_exit = give_up;
  if (!setjmp(output.exit)) {
    jpeg_create_compress(&info);
    info.dest = &output.manager;
    info.image_width = width;
    info.image_height = height;
    info.input_components = planes;
    info.in_color_space = planes == 1 ? JCS_GRAYSCALE : JCS_YCbCr;
    jpeg_set_defaults(&info);
    jpeg_set_quality(&info, quality, TRUE);
    jpeg_start_compress(&info, TRUE);
    while (info.next_scanline < height) {
      JSAMPROW row = (JSAMPROW)pixels + (size_t)info.next_scanline * width * (size_t)planes;
      jpeg_write_scanlines(&info, &row, 1);
    }
    jpeg_finish_compress(&info);
  }
  jpeg_destroy_compress(&info);
}
